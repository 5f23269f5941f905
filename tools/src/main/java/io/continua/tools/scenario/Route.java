package io.continua.tools.scenario;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Endpoint;
import java.nio.file.Path;
import java.util.List;

/** A connection, and the endpoints to use on it. */
public record Route(Connection connection, List<Endpoint> endpoints) implements AutoCloseable {
    public static Route ipc(Path aeronDir) {
        return new Route(Connection.ipc(aeronDir), List.of(Endpoint.IPC));
    }

    public static Route udp(List<Endpoint> endpoints) {
        return new Route(Connection.udp(), endpoints);
    }

    @Override
    public void close() {
        connection.close();
    }
}
