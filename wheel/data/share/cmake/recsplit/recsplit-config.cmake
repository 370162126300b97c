# find_package(recsplit) gives this function:
#
#   recsplit_generate(<target> gen|gperf <input> <output> [<flag>...])
#
# It runs `recsplit gen` or `recsplit gperf` whenever the input, the flags or the command have changed. The input is relative
# to the current source folder. The output is relative to the current binary folder, and the target can include it by that
# name. An output that ends in .c or .cpp is compiled. Call it in the folder that makes the target.

find_program(RECSPLIT_EXECUTABLE recsplit HINTS "${CMAKE_CURRENT_LIST_DIR}/../../.." PATH_SUFFIXES bin Scripts NO_CMAKE_FIND_ROOT_PATH)
if(NOT RECSPLIT_EXECUTABLE)
    set(recsplit_FOUND FALSE)
    set(recsplit_NOT_FOUND_MESSAGE "The command recsplit is not on the PATH. Install it, or set RECSPLIT_EXECUTABLE.")
    return()
endif()

function(recsplit_generate target command input output)
    get_filename_component(input "${input}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
    get_filename_component(output "${output}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    if(command STREQUAL "gen")
        set(output_flag --output)
    elseif(command STREQUAL "gperf")
        set(output_flag --output-file)
    else()
        message(FATAL_ERROR "recsplit_generate takes gen or gperf after the target, not '${command}'.")
    endif()
    get_filename_component(folder "${output}" DIRECTORY)
    file(MAKE_DIRECTORY "${folder}")
    # Unlike ARGN, this keeps a flag whole if it has a semicolon.
    cmake_parse_arguments(PARSE_ARGV 4 given "" "" "")
    add_custom_command(
        OUTPUT "${output}"
        COMMAND "${RECSPLIT_EXECUTABLE}" ${command} "${input}" ${output_flag} "${output}" ${given_UNPARSED_ARGUMENTS}
        DEPENDS "${input}" "${RECSPLIT_EXECUTABLE}"
        VERBATIM)
    target_sources(${target} PRIVATE "${output}")
    target_include_directories(${target} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
endfunction()
