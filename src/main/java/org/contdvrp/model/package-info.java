/**
 * The immutable values of the public API: instances, rules, plans, settings and results.
 *
 * <p>Days, drivers and trips count from 1. Times count from the start of the day, in the unit that
 * distances and speeds give: minutes, where the {@link org.contdvrp.model.Labels} have a clock
 * time. A constructor or builder refuses a bad value with an {@link
 * org.contdvrp.model.InputException}. Nothing may be null unless it is marked {@code @Nullable}.
 *
 * <h2>What later versions keep</h2>
 *
 * <ul>
 *   <li>Every accessor, builder, factory and {@code with} method stays.
 *   <li>So does every constructor of the records that describe an instance or a plan. Such a record
 *       may gain a component, which its earlier constructors then set to a neutral default.
 *   <li>The records that only the library makes may gain components and lose their constructors:
 *       {@code Result}, {@code Result.WarmStart}, {@code Progress}, {@code Schedule}, {@code
 *       TimedRoute}, {@code TimedStop} and {@code Violation}.
 *   <li>Enums may gain constants, and {@code Distances} and {@code Traffic} further kinds. Give a
 *       switch over them a default, and take no record apart with a record pattern.
 *   <li>The wording of messages and of {@code toString} may change, and so may the plan that a seed
 *       gives.
 * </ul>
 */
@NullMarked
package org.contdvrp.model;

import org.jspecify.annotations.NullMarked;
