/** MI-XBID, the intraday market: its days and phases, its checks on an order, and uncrossing. */
package io.continua.engine.xbid;
