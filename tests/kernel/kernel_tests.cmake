# Each *_test.cpp here becomes a GoogleTest program that runs as root in a virtual machine, with evdev and uinput.
add_custom_target(kernel_tests ALL)
file(GLOB kernel_test_files CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*_test.cpp)
foreach(file IN LISTS kernel_test_files)
  cmake_path(GET file STEM stem)
  set(name kernel.${stem})
  add_executable(${name} ${file})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/kernel)
  target_compile_options(${name} PRIVATE -O0)
  target_link_options(${name} PRIVATE -Wl,--as-needed)  # Every library is copied into the machine.
  target_link_libraries(${name} PRIVATE test_support hohoemi_input GTest::gtest_main)
  add_dependencies(kernel_tests ${name})
  add_test(NAME ${name}
           COMMAND ${CMAKE_CURRENT_LIST_DIR}/run_in_kernel.sh $<TARGET_FILE:${name}> ${PROJECT_BINARY_DIR}/kernel/linux)
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
endforeach()
