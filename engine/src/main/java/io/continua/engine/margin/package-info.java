/** Physical room in MW: what each unit and portfolio may still sell and buy in each quarter-hour. */
package io.continua.engine.margin;
