/** Scenario files: commands as JSON Lines, run offline through the real engine. */
package io.continua.tools.scenario;
