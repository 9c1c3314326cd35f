jdk:
  - openjdk17
before_install:
  - sdk install maven 3.9.9 # the build's plugins need at least 3.6.3
install:
  - mvn -B --no-transfer-progress --projects plugins --also-make install
