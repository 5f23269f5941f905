/** Works out what each user is told of a command, as it happens or again from the journal. */
package io.continua.gateway.server.report;
