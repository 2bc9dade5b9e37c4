# Gives each program its icon, its version and the manifest that makes UTF-8 its code page.
set(manifest ${CMAKE_CURRENT_LIST_DIR}/program.manifest)
foreach(program polewright polewright-cli)
    configure_file(${CMAKE_CURRENT_LIST_DIR}/program.rc.in ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
    add_dependencies(${program} icons)
    target_link_options(${program} PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/MANIFEST:NO>) # Or there would be two.
endforeach()
set_target_properties(polewright PROPERTIES WIN32_EXECUTABLE ON)
