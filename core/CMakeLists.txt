polewright_target(polewright_base FOLDERS base PUBLIC Threads::Threads)

polewright_target(polewright_signal
    FOLDERS signal signal/frequency signal/numerics signal/time
    PUBLIC polewright_base
    PRIVATE Eigen3::Eigen PkgConfig::FFTW PkgConfig::Soxr)
polewright_eigen_loops(signal/numerics/least_squares.cpp)

polewright_target(polewright_measure
    FOLDERS measure measure/quality measure/stimulus measure/sweeps
    PUBLIC polewright_signal)

polewright_vector_loops(filter/engine/kernel.cpp)
polewright_target(polewright_filter
    FOLDERS filter filter/engine filter/forms filter/structures
    PUBLIC polewright_signal
    PRIVATE hwy::hwy)

polewright_vector_loops(design/fit/lattice_points.cpp design/optimizer/level_kernels.cpp)
polewright_target(polewright_design
    FOLDERS design design/assessment design/fit design/methods design/optimizer design/preparation design/refit
            design/settings
    PUBLIC polewright_filter
    PRIVATE Eigen3::Eigen hwy::hwy)
polewright_eigen_loops(design/fit/lattice.cpp design/optimizer/refinement.cpp)

polewright_target(polewright_sum FOLDERS design/sum PUBLIC polewright_design PRIVATE Eigen3::Eigen)
polewright_eigen_loops(design/sum/drive_response.cpp design/sum/joint_cost.cpp design/sum/joint_refinement.cpp
                       design/sum/slope_sums.cpp)

polewright_target(polewright_system FOLDERS design/system design/bass design/drivers PUBLIC polewright_sum)

polewright_target(polewright_acoustics FOLDERS acoustics PUBLIC polewright_system)

polewright_target(polewright_lab
    FOLDERS lab lab/convert lab/fitting lab/identify lab/mimo lab/model
    PUBLIC polewright_system polewright_measure
    PRIVATE Eigen3::Eigen)
# It includes windows.h, whose macros would reach the other sources.
set_source_files_properties(lab/fitting/memory.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

polewright_target(polewright_workbench FOLDERS workbench workbench/impedance workbench/live PUBLIC polewright_lab)

# On Windows, these include windows.h.
set_source_files_properties(io/child_process.cpp io/install/equalizer_apo_setup.cpp io/sound/tags.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
polewright_target(polewright_io
    FOLDERS io io/import io/import/equalizer io/lab io/measurement io/reports io/sound
    PUBLIC polewright_acoustics polewright_workbench
    PRIVATE PkgConfig::SndFile PkgConfig::Yaml PkgConfig::TagLib PkgConfig::MySofa nlohmann_json::nlohmann_json)

polewright_target(polewright_project
    FOLDERS io/project
    PUBLIC polewright_io
    PRIVATE PkgConfig::Zip nlohmann_json::nlohmann_json)

polewright_target(polewright_export FOLDERS io/export io/export/writers PUBLIC polewright_io PRIVATE PkgConfig::Zip)

polewright_target(polewright_install FOLDERS io/install PUBLIC polewright_export PRIVATE PkgConfig::Yaml PkgConfig::Zip)
