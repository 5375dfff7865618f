<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <filter class="offcut.ops.RepeatFilter"/>
    <encoder>
      <charset>UTF-8</charset>
      <!-- Messages quote users' text, which must neither steer a terminal nor forge a line. -->
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{0}: %replace(%msg){'\p{Cc}+', ' '}%n%replace(%ex{8}){'[\p{Cc}&amp;&amp;[^\r\n\t]]', ' '}%nopex</pattern>
    </encoder>
  </appender>

  <logger name="offcut" level="INFO"/>

  <!-- Kafka warns of every start, retry and recovery. Offcut says itself what is away, and log.level=debug shows the rest. -->
  <logger name="org.apache.kafka" level="ERROR"/>
  <logger name="kafka" level="ERROR"/>
  <logger name="state.change.logger" level="ERROR"/>

  <!-- Errors that Kafka mends by itself: a store or a group that is loaded anew after a kill, and a late heartbeat. -->
  <logger name="org.apache.kafka.streams.processor.internals.TaskManager" level="OFF"/>
  <logger name="org.apache.kafka.coordinator.common.runtime.CoordinatorRuntime" level="OFF"/>
  <logger name="org.apache.kafka.controller.ReplicationControlManager" level="OFF"/>
  <!-- A stack trace for a missing key store, which the error that follows names in one line. -->
  <logger name="org.apache.kafka.common.security.ssl.DefaultSslEngineFactory" level="OFF"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
