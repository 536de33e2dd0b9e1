/**
 * Reads the user's files as people save them. A reader chooses only where one reading is possible;
 * otherwise it refuses, with the call that settles the doubt.
 */
@NullMarked
package qcs.reading;

import org.jspecify.annotations.NullMarked;
