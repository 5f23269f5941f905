package io.continua.tools.model;

import java.math.BigDecimal;

/** Turns positions in a year or a quarter into positions in its children (art. 68). */
record Cascade(State state, MteContract parent) {
    void run() {
        if (!state.controlPrices.containsKey(parent)) {
            return;
        }
        for (MteContract child : parent.children()) {
            state.controlPrices.put(child, ControlPrices.nearest(state, child).orElseThrow());
        }
        for (String operator : state.operators()) {
            BigDecimal position = state.position(operator, parent);
            if (position.signum() != 0) {
                Side side = Side.ofNet(position);
                leg(operator, parent, side.opposite(), position.abs());
                parent.children().forEach(child -> leg(operator, child, side, position.abs()));
            }
        }
    }

    private void leg(String operator, MteContract contract, Side side, BigDecimal mw) {
        BigDecimal price = state.controlPrices.get(contract);
        state.deals.add(new Deal(operator, null, contract, side, mw, price, state.now, true));
        state.report("cascade")
                .put("operator", operator)
                .put("contract", contract.name())
                .put("side", side.label())
                .put("qty", mw)
                .put("price", price);
    }
}
