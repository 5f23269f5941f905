/** Order entry: logon, checking and sequencing requests, and each user's private reports. */
package io.continua.gateway.server.session;
