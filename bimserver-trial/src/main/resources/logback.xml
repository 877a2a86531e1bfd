<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="FILE" class="ch.qos.logback.core.FileAppender">
    <file>${trial.folder}/server.log</file>
    <encoder>
      <pattern>%d{HH:mm:ss.SSS} %level [%thread] %logger{20} %msg%n</pattern>
    </encoder>
  </appender>
  <root level="info">
    <appender-ref ref="FILE"/>
  </root>
</configuration>
