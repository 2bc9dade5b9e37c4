; Makes a double click on a .pwproj file open Polewright.
!define PROJECT_ENDING "Software\Classes\.pwproj"
!define PROJECT_CLASS "Polewright.Project"

!macro TellExplorer
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)' ; SHCNE_ASSOCCHANGED
!macroend

!macro AddProjectFileType
  WriteRegStr SHCTX "${PROJECT_ENDING}" "" "${PROJECT_CLASS}"
  WriteRegStr SHCTX "Software\Classes\${PROJECT_CLASS}" "" "Polewright project"
  WriteRegStr SHCTX "Software\Classes\${PROJECT_CLASS}\DefaultIcon" "" "$INSTDIR\bin\polewright.exe,0"
  WriteRegStr SHCTX "Software\Classes\${PROJECT_CLASS}\shell\open\command" "" '"$INSTDIR\bin\polewright.exe" "%1"'
  !insertmacro TellExplorer
!macroend

!macro RemoveProjectFileType
  DeleteRegKey SHCTX "Software\Classes\${PROJECT_CLASS}"
  ; Another program may have taken the ending over since.
  ReadRegStr $0 SHCTX "${PROJECT_ENDING}" ""
  StrCmp $0 "${PROJECT_CLASS}" 0 +2
  DeleteRegKey SHCTX "${PROJECT_ENDING}"
  !insertmacro TellExplorer
!macroend
