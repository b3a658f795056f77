/**
 * Internal. Reads the tabs of an xlsx workbook as text, on a zip library and a streaming XML
 * parser. {@code docs/workbooks.md} has the rules, and why no spreadsheet library does this.
 */
@NullMarked
package org.contdvrp.io.workbook;

import org.jspecify.annotations.NullMarked;
