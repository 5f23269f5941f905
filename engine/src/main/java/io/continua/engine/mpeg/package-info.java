/** The daily-products market: its sessions, the margins booked for it, and its contracts' value until the PUN is known. */
package io.continua.engine.mpeg;
