package io.continua.tools.live;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.OrderWriter;
import io.continua.gateway.client.ReportListener;
import io.continua.schemas.Directory;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.OperatorNamedDecoder;
import io.continua.schemas.layout.FieldLayout;
import io.continua.schemas.layout.Layouts;
import io.continua.schemas.layout.MessageLayout;
import io.continua.schemas.type.Reason;
import io.continua.schemas.type.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** A real client that writes down what it hears. */
final class TestClient implements ReportListener, AutoCloseable {
    final OrderWriter writer = new OrderWriter();
    final List<String> heard = new ArrayList<>();
    final ExchangeClient client;

    TestClient(Connection connection, Endpoint endpoint, Credentials key, ClientOptions options) {
        client = ExchangeClient.logOn(connection, List.of(endpoint), key, options, this);
    }

    int unit() {
        Directory.Names accounts = client.directory().accounts();
        return accounts.id(accounts.codes().iterator().next());
    }

    List<String> order(long id, Side side, int quantity, int price) {
        writer.order(id, LiveExchange.CONTRACT, unit(), side, quantity, price);
        return ask(writer.command());
    }

    /** Sends a command, and returns all that was heard since the last time until it was answered. */
    List<String> ask(MessageCursor command) {
        send(command);
        await("an answer", client::isIdle);
        return take();
    }

    long send(MessageCursor command) {
        long[] request = {ExchangeClient.BACK_PRESSURED};
        await("room to send", () -> (request[0] = client.send(command)) != ExchangeClient.BACK_PRESSURED);
        return request[0];
    }

    List<String> hear(int events) {
        await(events + " events", () -> heard.size() >= events);
        return take();
    }

    void await(String what, BooleanSupplier done) {
        LiveExchange.await(what, () -> {
            while (client.poll() > 0) {
                Thread.onSpinWait();
            }
            return done.getAsBoolean();
        });
    }

    @Override
    public void onEvent(long request, MessageCursor event) {
        MessageLayout layout = Layouts.of(event.templateId());
        StringBuilder text = new StringBuilder(layout.name());
        for (FieldLayout field : layout.fields()) {
            long value = field.get(event.buffer(), event.bodyOffset());
            if (Set.of("id", "qty", "price", "reason").contains(field.name()) && value != field.absent()) {
                text.append(' ')
                        .append(
                                field.choices().isEmpty()
                                        ? field.plain(value)
                                        : field.choice(value).name());
            }
        }
        if (event.templateId() != OperatorNamedDecoder.TEMPLATE_ID) {
            heard.add(text.toString());
        }
    }

    @Override
    public void onRefused(long request, Reason reason, String cause) {
        heard.add("refused " + reason + ": " + cause);
    }

    @Override
    public void close() {
        client.close();
    }

    private List<String> take() {
        List<String> taken = List.copyOf(heard);
        heard.clear();
        return taken;
    }
}
