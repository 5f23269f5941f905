/**
 * Market time: Italy's clock, delivery days and trading timetables. Days are counted from 1970-01-01 and instants are
 * nanoseconds.
 */
package io.continua.engine.calendar;
