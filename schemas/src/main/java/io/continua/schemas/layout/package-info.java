/**
 * The schemas as data, so that checking a message and turning it into text are each written once. This package alone
 * needs sbe-tool at run time.
 */
package io.continua.schemas.layout;
