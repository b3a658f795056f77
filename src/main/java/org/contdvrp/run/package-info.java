/** One call of the library: its clock, threads, best plan and best bound. */
@NullMarked
package org.contdvrp.run;

import org.jspecify.annotations.NullMarked;
