/** Days and opening hours as sheets spell them, and their place in the working day. */
@NullMarked
package org.contdvrp.io.sheet.calendar;

import org.jspecify.annotations.NullMarked;
