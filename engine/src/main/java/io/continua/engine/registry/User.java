package io.continua.engine.registry;

import io.continua.schemas.type.Role;

/** Someone who may log on. A trader or a drop copy belongs to an operator. */
public record User(int id, String code, Role role, int operator) {}
