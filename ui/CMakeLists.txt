find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg Concurrent LinguistTools)
set(CMAKE_AUTOMOC ON)

tailwise_library(display USES workflow)
target_link_libraries(tailwise_display PUBLIC Qt6::Gui)
tailwise_library(charts USES display LIBRARIES Qt6::Charts Qt6::Svg Qt6::Concurrent)
target_link_libraries(tailwise_charts PUBLIC Qt6::Widgets)
tailwise_library(reports USES charts)
tailwise_library(engine USES display)
tailwise_library(widgets USES charts engine)
tailwise_library(pages USES reports widgets)
tailwise_library(window USES pages)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(tailwise_window resources BASE ${PROJECT_SOURCE_DIR} PREFIX /
                 FILES ${manual} ${PROJECT_SOURCE_DIR}/resources/tailwise.svg)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
if(translations)
  qt_add_lrelease(tailwise_window TS_FILES ${translations} OPTIONS -silent QM_FILES_OUTPUT_VARIABLE catalogues)
  qt_add_resources(tailwise_window translations BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations
                   FILES ${catalogues})
endif()
