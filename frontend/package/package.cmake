# The shared library, `cmake --install` and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_CURRENT_LIST_DIR})

# --exclude-libs hides the names of CaDiCaL, which comes as an archive.
add_library(hyperdraw_shared SHARED $<TARGET_OBJECTS:hyperdraw_objects>)
target_link_libraries(hyperdraw_shared PRIVATE ${libraries} ${runtime_libraries})
if(NOT APPLE)
  target_link_options(hyperdraw_shared PRIVATE LINKER:--exclude-libs,ALL,--no-undefined)
endif()
target_include_directories(hyperdraw_shared INTERFACE
                           $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/frontend>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(hyperdraw_shared PROPERTIES
                      OUTPUT_NAME hyperdraw EXPORT_NAME hyperdraw
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

# The program describes itself.
foreach(command_and_file manual:hyperdraw.1 completion:hyperdraw.bash)
  string(REPLACE ":" ";" pair ${command_and_file})
  list(POP_FRONT pair command file)
  add_custom_command(OUTPUT ${file} COMMAND hyperdraw ${command} > ${file} DEPENDS hyperdraw)
endforeach()
add_custom_target(installable ALL DEPENDS hyperdraw.1 hyperdraw.bash)
add_dependencies(installable hyperdraw hyperdraw_library hyperdraw_shared)

# Both package files find the prefix from their own place, so an installation can be moved.
file(RELATIVE_PATH prefix_from_pc /prefix/${CMAKE_INSTALL_LIBDIR}/pkgconfig /prefix)
string(REGEX REPLACE "/$" "" prefix_from_pc ${prefix_from_pc})
list(TRANSFORM library_names PREPEND -l OUTPUT_VARIABLE private_libraries)
list(JOIN private_libraries " " private_libraries)
configure_file(${package_folder}/hyperdraw.pc.in hyperdraw.pc @ONLY)
write_basic_package_version_file(hyperdraw-config-version.cmake COMPATIBILITY SameMajorVersion)

set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hyperdraw)
install(TARGETS hyperdraw hyperdraw_library)
install(TARGETS hyperdraw_shared EXPORT hyperdraw)
install(EXPORT hyperdraw NAMESPACE hyperdraw:: FILE hyperdraw-config.cmake
        DESTINATION ${cmake_folder})
install(FILES ${PROJECT_BINARY_DIR}/hyperdraw-config-version.cmake DESTINATION ${cmake_folder})
install(FILES ${PROJECT_BINARY_DIR}/hyperdraw.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(FILES frontend/hyperdraw.h TYPE INCLUDE)
install(FILES ${PROJECT_BINARY_DIR}/hyperdraw.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/hyperdraw.bash RENAME hyperdraw
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY docs TYPE DOC USE_SOURCE_PERMISSIONS)
install(FILES README.md LICENSE CITATION.cff TYPE DOC)
install(FILES LICENSE TYPE DOC RENAME copyright)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The hyperdraw project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "${PROJECT_DESCRIPTION}")
set(CPACK_PACKAGE_DESCRIPTION "\
A yes comes with a drawing that was checked in exact arithmetic, and a no
from a complete method. This package has the program, the C library with
its header, and the manual.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# What the program loads or runs only when it needs it, and so dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "cadical, nauty, libpangocairo-1.0-0, libzip4 | libzip5, fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, fonts-noto-core, fonts-noto-cjk")
include(CPack)
