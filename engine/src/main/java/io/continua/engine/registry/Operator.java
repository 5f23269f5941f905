package io.continua.engine.registry;

/** A trading firm. VAT rates are in percent. */
public record Operator(int id, String code, int vatBuy, int vatSell) {}
