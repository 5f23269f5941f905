/** Who and what the market knows: zones, operators, accounts, users and its own parameters. */
package io.continua.engine.registry;
