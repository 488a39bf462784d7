<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%date %-5level [%logger{30}] %message%n</pattern>
    </encoder>
  </appender>
  <logger name="kafka.server.KafkaRaftServer" level="INFO"/>
  <logger name="org.eclipse.jetty.server.AbstractConnector" level="INFO"/>
  <logger name="org.subethamail.smtp.server.SMTPServer" level="INFO"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
