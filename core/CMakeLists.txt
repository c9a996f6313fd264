find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Spectra 1.0 REQUIRED)
find_package(Boost 1.74 REQUIRED)

# Highway includes each file of kernels again for every instruction set.
file(GLOB kernels CONFIGURE_DEPENDS */*kernels.cpp)
set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

tailwise_library(base LIBRARIES Threads::Threads)
tailwise_library(numerics USES base LIBRARIES $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:Boost::headers>
                 $<BUILD_INTERFACE:Spectra::Spectra> hwy::hwy)
tailwise_library(table USES base LIBRARIES Qt6::Core Qt6::Core5Compat ZLIB::ZLIB Iconv::Iconv ReadStat::ReadStat
                 PkgConfig::htslib PkgConfig::libdeflate PkgConfig::uchardet PkgConfig::quazip1-qt6)
tailwise_library(formula USES table)
tailwise_library(cohort USES formula numerics table)
tailwise_library(design USES cohort)
tailwise_library(genotype USES cohort LIBRARIES PkgConfig::htslib PkgConfig::libdeflate PkgConfig::libzstd ZLIB::ZLIB
                 hwy::hwy)
# A BCF's numbers lie at any offset, so htslib's inline functions must read them byte by byte.
target_compile_definitions(tailwise_genotype PRIVATE HTS_ALLOW_UNALIGNED=0)
tailwise_library(structure USES genotype)
tailwise_library(annotation USES genotype LIBRARIES PkgConfig::htslib)
tailwise_library(effects USES cohort)
tailwise_library(association USES annotation design effects structure)
tailwise_library(exact USES association)
tailwise_library(quality USES exact)
tailwise_library(estimation USES association)
tailwise_library(power USES association)
tailwise_library(results USES association)
tailwise_library(study USES estimation quality power results LIBRARIES Qt6::Core)
tailwise_library(workflow USES study LIBRARIES Qt6::Core)
