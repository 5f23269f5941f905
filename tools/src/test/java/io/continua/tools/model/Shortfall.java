package io.continua.tools.model;

import java.math.BigDecimal;
import java.time.YearMonth;

/** What an operator must cover for the energy of a delivered month that was not registered. */
record Shortfall(String operator, YearMonth month, BigDecimal eur) {}
