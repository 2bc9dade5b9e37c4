polewright_target(polewright_base
    SOURCES base/message.cpp base/option_text.cpp base/parallel_for.cpp base/pipeline.cpp base/text.cpp
            base/utf8.cpp
    PUBLIC Threads::Threads)

polewright_target(polewright_signal
    SOURCES signal/analysis.cpp signal/band_powers.cpp signal/band_text.cpp signal/curve.cpp signal/delay.cpp
            signal/fft.cpp signal/least_squares.cpp signal/minimum_phase.cpp signal/resampler.cpp signal/roots.cpp
            signal/signal.cpp signal/smoothing.cpp signal/spectrum.cpp signal/stepwise.cpp signal/usable_band.cpp
            signal/arrival.cpp signal/block_convolver.cpp signal/stepwise_text.cpp signal/window.cpp
    PUBLIC polewright_base
    PRIVATE Eigen3::Eigen PkgConfig::FFTW PkgConfig::Soxr)

polewright_target(polewright_measure
    SOURCES measure/arrivals.cpp measure/calibration.cpp measure/card_calibration.cpp measure/deconvolution.cpp
            measure/demo_room.cpp measure/distortion.cpp measure/level_check.cpp measure/noise.cpp
            measure/pass_location.cpp measure/pink_noise.cpp measure/programme.cpp measure/programme_recognition.cpp
            measure/recording_faults.cpp measure/repeats.cpp measure/sound_pressure.cpp measure/spectrum_averager.cpp
            measure/sweep.cpp measure/sweep_analysis.cpp measure/sweep_break.cpp measure/sweep_pass.cpp
            measure/sweep_track.cpp measure/timing_marks.cpp
    PUBLIC polewright_signal)

polewright_target(polewright_filter
    SOURCES filter/cascade.cpp filter/cookbook.cpp filter/engine.cpp filter/filter_channel.cpp filter/fir_form.cpp
            filter/kernel.cpp filter/level_difference.cpp filter/parallel_filter.cpp filter/poles.cpp
            filter/matrix.cpp filter/matrix_engine.cpp
            filter/loudness.cpp filter/partial_fractions.cpp filter/rounding.cpp filter/state_variable.cpp filter/zeros.cpp
    PUBLIC polewright_signal
    PRIVATE hwy::hwy)
set_source_files_properties(filter/kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON) # It includes itself.

polewright_target(polewright_structures
    SOURCES filter/structures/equivalents.cpp filter/structures/least_squares_form.cpp filter/structures/nlms.cpp
            filter/structures/rational_filter.cpp filter/structures/tapped_filter.cpp filter/structures/warped_iir.cpp
    PUBLIC polewright_filter)

polewright_target(polewright_design
    SOURCES design/channels.cpp design/equalizer.cpp design/error_figures.cpp design/method_comparison.cpp
            design/draft_fit.cpp design/explanation.cpp design/prediction.cpp
            design/mixed_phase.cpp design/rivals.cpp design/seat_figures.cpp design/verification.cpp
            design/fit/fixed_pole_fit.cpp design/fit/lattice.cpp design/fit/limited_fit.cpp
            design/fit/magnitude_priority.cpp design/fit/steiglitz_mcbride.cpp
            design/methods/custom.cpp design/methods/manual.cpp design/methods/methods.cpp design/methods/multiband.cpp
            design/methods/optimized.cpp design/methods/parametric.cpp design/methods/pole_search.cpp
            design/methods/predetermined.cpp design/methods/ripple.cpp design/methods/system.cpp design/methods/warped.cpp
            design/optimizer/crowding.cpp design/optimizer/device_values.cpp design/optimizer/level_problem.cpp
            design/optimizer/refinement.cpp design/optimizer/search.cpp design/optimizer/stages.cpp
            design/preparation/band_choice.cpp design/preparation/correction.cpp design/preparation/direct_sound.cpp
            design/preparation/limits.cpp design/preparation/positions.cpp design/preparation/preparation.cpp
            design/refit/curve_fit.cpp design/refit/rate_refit.cpp design/refit/section_refit.cpp
            design/settings/consistency.cpp design/settings/options.cpp design/settings/settings.cpp
            design/settings/target.cpp design/settings/target_text.cpp
    PUBLIC polewright_filter
    PRIVATE Eigen3::Eigen)

polewright_target(polewright_acoustics
    SOURCES acoustics/band_splitter.cpp acoustics/crossover_options.cpp acoustics/decay_curve.cpp
            acoustics/level_spread.cpp acoustics/phase_curves.cpp
            acoustics/room_figures.cpp acoustics/room_modes.cpp acoustics/subwoofer_alignment.cpp
            acoustics/time_curves.cpp acoustics/time_frequency.cpp
    PUBLIC polewright_design)

polewright_target(polewright_lab
    SOURCES lab/options.cpp lab/result.cpp
            lab/fitting/brandenstein_unbehauen.cpp lab/fitting/memory.cpp lab/fitting/model_poles.cpp
            lab/fitting/responses.cpp
            lab/model/equalizers.cpp lab/model/graphic.cpp lab/model/model.cpp lab/model/structures.cpp
            lab/convert/convert.cpp lab/convert/filter_text.cpp
            lab/identify/identify.cpp lab/identify/synchronization.cpp lab/identify/transfer.cpp
            lab/mimo/column_fit.cpp lab/mimo/inversion.cpp lab/mimo/matrix_model.cpp lab/mimo/passive_fit.cpp
            lab/mimo/path_matrix.cpp lab/mimo/seat_refinement.cpp lab/mimo/subwoofers.cpp
    PUBLIC polewright_design polewright_measure polewright_structures
    PRIVATE Eigen3::Eigen)

polewright_target(polewright_io
    SOURCES io/acoustics_report.cpp io/apply.cpp io/comparison_report.cpp io/design_json.cpp io/design_summary.cpp io/files.cpp
            io/filter_file.cpp io/json.cpp io/measurement_export.cpp io/measurement_file.cpp io/programme_file.cpp
            io/response_text.cpp io/sound_access.cpp io/sound_file.cpp io/sound_reader.cpp io/sound_writer.cpp
            io/sweep_report.cpp io/take_json.cpp io/take_record.cpp io/text_file.cpp io/text_table.cpp io/wav_header.cpp
            io/import/cells.cpp io/import/equalizer_text.cpp io/import/filter_line.cpp io/import/filter_table.cpp
            io/import/impulse_text.cpp io/import/measurement_text.cpp io/import/number_table.cpp io/import/pir_file.cpp
            io/import/read_options.cpp io/import/reading.cpp io/import/response_table.cpp io/import/table_columns.cpp
            io/lab/lab_files.cpp io/lab/lab_report.cpp
    PUBLIC polewright_acoustics polewright_lab
    PRIVATE PkgConfig::SndFile nlohmann_json::nlohmann_json)

polewright_target(polewright_project
    SOURCES io/project/archive.cpp io/project/archive_salvage.cpp io/project/entries.cpp io/project/measurement_entries.cpp
            io/project/project.cpp io/project/project_file.cpp io/project/recovery_folder.cpp io/project/settings_json.cpp
            io/project/verification_json.cpp
    PUBLIC polewright_io
    PRIVATE PkgConfig::Zip nlohmann_json::nlohmann_json)

polewright_target(polewright_export
    SOURCES io/export/devices.cpp io/export/formats.cpp io/export/options.cpp io/export/plan.cpp
            io/export/realization.cpp io/export/review.cpp io/export/routing.cpp
            io/export/run_response.cpp io/export/syntax.cpp
            io/export/c_source.cpp io/export/camilladsp.cpp io/export/cmsis.cpp io/export/csv.cpp
            io/export/equalizer_apo.cpp io/export/faust.cpp io/export/ffmpeg.cpp io/export/fir_text.cpp
            io/export/fir_wav.cpp io/export/minidsp.cpp io/export/peq.cpp io/export/pipewire.cpp
            io/export/sigmadsp.cpp io/export/sos.cpp io/export/sox.cpp
    PUBLIC polewright_io)
