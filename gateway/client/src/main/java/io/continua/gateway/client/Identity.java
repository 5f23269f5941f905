package io.continua.gateway.client;

import io.continua.schemas.type.Role;

/** Who a session is: its user, that user's operator if it has one, and its role. */
public record Identity(int user, int operator, Role role) {}
