/** Turns commercial positions and nominations into each unit's programme (TIDE paper, 3.3.1). */
package io.continua.engine.nomination;
