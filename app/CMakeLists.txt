find_package(wxWidgets 3.2 REQUIRED COMPONENTS core base)
find_package(SQLiteCpp REQUIRED)
find_program(MSGCAT msgcat REQUIRED)
find_program(MSGFMT msgfmt REQUIRED)
pkg_check_modules(APP_LIBRARIES REQUIRED IMPORTED_TARGET gtk+-3.0 speech-dispatcher libpulse rtaudio fluidsynth rtmidi)

add_library(hohoemi_app STATIC)
hohoemi_sources(hohoemi_app assistant cli music profile sound ui)
target_include_directories(hohoemi_app SYSTEM PUBLIC ${wxWidgets_INCLUDE_DIRS})
target_compile_definitions(hohoemi_app PUBLIC ${wxWidgets_DEFINITIONS} PRIVATE HOHOEMI_VERSION="${PROJECT_VERSION}")
target_link_libraries(hohoemi_app PUBLIC hohoemi_textentry hohoemi_input SQLiteCpp PkgConfig::APP_LIBRARIES
                                         ${wxWidgets_LIBRARIES})

# The set-up window's many small files share their headers, so one unit builds in a third of the time.
add_library(hohoemi_setup OBJECT)
hohoemi_sources(hohoemi_setup setup)
set_target_properties(hohoemi_setup PROPERTIES UNITY_BUILD ON)
target_include_directories(hohoemi_setup SYSTEM PRIVATE ${wxWidgets_INCLUDE_DIRS})
target_compile_definitions(hohoemi_setup PRIVATE ${wxWidgets_DEFINITIONS})
target_compile_options(hohoemi_setup PRIVATE -O1)
target_link_libraries(hohoemi_setup PRIVATE hohoemi_core PkgConfig::APP_LIBRARIES)
target_sources(hohoemi_app PRIVATE $<TARGET_OBJECTS:hohoemi_setup>)

add_executable(hohoemi main.cpp)
target_link_libraries(hohoemi PRIVATE hohoemi_app)

file(GLOB japanese_parts CONFIGURE_DEPENDS translations/ja/*.po)
set(japanese_catalog ${HOHOEMI_SHARE_DIR}/translations/ja.mo)
add_custom_command(
  OUTPUT ${japanese_catalog}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${HOHOEMI_SHARE_DIR}/translations
  COMMAND ${MSGCAT} --use-first --force-po -o ja.po ${japanese_parts}
  COMMAND ${MSGFMT} -o ${japanese_catalog} ja.po
  DEPENDS ${japanese_parts})
add_custom_target(translations DEPENDS ${japanese_catalog})
add_dependencies(hohoemi translations)

file(GLOB tunes CONFIGURE_DEPENDS music/tunes/*.tune)
foreach(tune IN LISTS tunes)
  cmake_path(GET tune FILENAME name)
  configure_file(${tune} ${HOHOEMI_SHARE_DIR}/tunes/${name} COPYONLY)
endforeach()
