/** What happens to MPEG and MTE energy once it is traded: its registration on the PCE, and the PUN that values it. */
package io.continua.engine.delivery;
