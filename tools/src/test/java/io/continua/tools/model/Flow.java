package io.continua.tools.model;

import java.math.BigDecimal;

/** MW that a trade sent across one border. */
record Flow(Border border, Periods periods, BigDecimal mw) {}
