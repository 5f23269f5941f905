package io.continua.engine.registry;

/** A bidding zone. */
public record Zone(int id, String code) {}
