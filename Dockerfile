FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn .mvn
COPY src/main src/main
COPY web web
RUN mvn -q -DskipTests package

FROM eclipse-temurin:17-jre
COPY --from=build /build/target/ifscope.jar /app/ifscope.jar
USER 10001:10001
EXPOSE 7070
ENTRYPOINT ["java", "-Xmx256m", "-jar", "/app/ifscope.jar", "--host", "0.0.0.0"]
