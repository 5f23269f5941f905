/** Money lodged as cover, and the exposure that it must cover (art. 79 to 81). */
package io.continua.engine.guarantee;
