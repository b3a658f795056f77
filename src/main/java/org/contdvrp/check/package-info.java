/**
 * The checker, and quick proofs that no plan exists. They share no arithmetic with the searches.
 */
@NullMarked
package org.contdvrp.check;

import org.jspecify.annotations.NullMarked;
