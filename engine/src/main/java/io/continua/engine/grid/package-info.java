/** Zones, borders and flows, and the routing of energy between zones. */
package io.continua.engine.grid;
