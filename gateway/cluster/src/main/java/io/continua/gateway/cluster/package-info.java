/**
 * The server as a member of an Aeron Cluster. The leader's gateway writes commands to the replicated log, and every member
 * fills its own ring from there; the engine, journal, reports and feed are those of a single node.
 */
package io.continua.gateway.cluster;
