find_package(Eigen3 REQUIRED NO_MODULE)
find_path(LIBSVM_INCLUDE_DIR svm.h PATH_SUFFIXES libsvm REQUIRED)
find_library(LIBSVM_LIBRARY NAMES svm libsvm REQUIRED)

add_library(hohoemi_core STATIC)
hohoemi_sources(hohoemi_core .)
target_include_directories(hohoemi_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(hohoemi_core SYSTEM PUBLIC ${LIBSVM_INCLUDE_DIR})
target_link_libraries(hohoemi_core PUBLIC fmt::fmt Eigen3::Eigen ${LIBSVM_LIBRARY} Threads::Threads)
