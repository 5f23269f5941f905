/** The web console: its pages and its JSON API. To the exchange it is an ordinary client and subscriber. */
package io.continua.tools.console;
