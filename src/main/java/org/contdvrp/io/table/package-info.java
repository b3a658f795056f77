/** Rows of cells from CSV files and workbooks. */
@NullMarked
package org.contdvrp.io.table;

import org.jspecify.annotations.NullMarked;
