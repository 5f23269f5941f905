package io.continua.gateway.server.session;

import java.time.Duration;

/**
 * What the gateway allows its clients.
 *
 * @param messagesPerSecond for all of one operator's users together
 * @param sessionsPerOperator how many of its users may be logged on at once
 * @param backlogBytes how far a client may fall behind in reading its reports
 * @param silence how long a client may send nothing
 */
public record Limits(int messagesPerSecond, int sessionsPerOperator, int backlogBytes, Duration silence) {}
