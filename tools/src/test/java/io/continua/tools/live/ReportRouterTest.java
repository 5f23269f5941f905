package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.Identity;
import io.continua.gateway.server.report.ReportRouter;
import io.continua.gateway.server.report.ReportWriter;
import io.continua.schemas.MessageBuffer;
import io.continua.schemas.Units;
import io.continua.schemas.event.CommercialPositionEncoder;
import io.continua.schemas.event.ProgrammeEncoder;
import io.continua.schemas.type.Role;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportRouterTest {
    @Test
    void programmeReachesItsHolderItsBrpItsProviderAndTheTsoAlone() {
        List<Identity> users = List.of(
                new Identity(1, 1, Role.TRADER),
                new Identity(2, 2, Role.TRADER),
                new Identity(3, 3, Role.DROP_COPY),
                new Identity(4, 4, Role.TRADER),
                new Identity(5, Units.NO_ID, Role.TSO));
        List<Integer> told = new ArrayList<>();
        ReportRouter router = new ReportRouter();
        users.forEach(user -> router.add(new ReportWriter(user, 0, report -> told.add(user.user()))));
        MessageBuffer events = new MessageBuffer(256);
        events.append(new ProgrammeEncoder()).operatorId(1).brp(2).bsp(3);
        router.route(1, 0, Units.NO_ID, 0, events);
        assertThat(told).containsExactlyInAnyOrder(1, 2, 3, 5);
        told.clear();
        events.clear().append(new CommercialPositionEncoder()).operatorId(2);
        router.route(2, 0, Units.NO_ID, 0, events);
        assertThat(told).containsExactlyInAnyOrder(2, 5);
    }
}
