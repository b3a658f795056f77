\ The slots model of example
\ models/slots.md in contdvrp explains the names. Node 0 is the depot.
\ Node 1 is customer 1
\ Node 2 is customer 2
Minimize
 cost: + 5 x_d1_0_1_m1 + 6 x_d1_0_2_m1 + 5 x_d1_1_0_m1 + t_d1_1_0_m2 - 5 x_d1_1_0_m2
   + 10 x_d1_1_0_m3 + 5 x_d1_1_2_m1 + t_d1_1_2_m2 - 5 x_d1_1_2_m2 + 6 x_d1_2_0_m1 + t_d1_2_0_m2
   - 3 x_d1_2_0_m2 + 12 x_d1_2_0_m3 + 5 x_d1_2_1_m1 + t_d1_2_1_m2 - 5 x_d1_2_1_m2 + 5 x_d2_0_1_m1
   + 5 x_d2_1_0_m1 + t_d2_1_0_m2 - 5 x_d2_1_0_m2 + 0 one
Subject To
 from_t_d1_1_0_m1: - t_d1_1_0_m1 + 6 x_d1_1_0_m1 <= 0
 until_t_d1_1_0_m1: + t_d1_1_0_m1 - 10 x_d1_1_0_m1 <= 0
 from_t_d1_1_0_m2: - t_d1_1_0_m2 + 10 x_d1_1_0_m2 <= 0
 until_t_d1_1_0_m2: + t_d1_1_0_m2 - 15 x_d1_1_0_m2 <= 0
 from_t_d1_1_0_m3: - t_d1_1_0_m3 + 15 x_d1_1_0_m3 <= 0
 until_t_d1_1_0_m3: + t_d1_1_0_m3 - 20.000001 x_d1_1_0_m3 <= 0
 from_t_d1_1_2_m1: - t_d1_1_2_m1 + 6 x_d1_1_2_m1 <= 0
 until_t_d1_1_2_m1: + t_d1_1_2_m1 - 10 x_d1_1_2_m1 <= 0
 from_t_d1_1_2_m2: - t_d1_1_2_m2 + 10 x_d1_1_2_m2 <= 0
 until_t_d1_1_2_m2: + t_d1_1_2_m2 - 11.0000005 x_d1_1_2_m2 <= 0
 from_t_d1_2_0_m1: - t_d1_2_0_m1 + 7 x_d1_2_0_m1 <= 0
 until_t_d1_2_0_m1: + t_d1_2_0_m1 - 9 x_d1_2_0_m1 <= 0
 from_t_d1_2_0_m2: - t_d1_2_0_m2 + 9 x_d1_2_0_m2 <= 0
 until_t_d1_2_0_m2: + t_d1_2_0_m2 - 15 x_d1_2_0_m2 <= 0
 from_t_d1_2_0_m3: - t_d1_2_0_m3 + 15 x_d1_2_0_m3 <= 0
 until_t_d1_2_0_m3: + t_d1_2_0_m3 - 18.000001 x_d1_2_0_m3 <= 0
 from_t_d1_2_1_m1: - t_d1_2_1_m1 + 7 x_d1_2_1_m1 <= 0
 until_t_d1_2_1_m1: + t_d1_2_1_m1 - 10 x_d1_2_1_m1 <= 0
 from_t_d1_2_1_m2: - t_d1_2_1_m2 + 10 x_d1_2_1_m2 <= 0
 until_t_d1_2_1_m2: + t_d1_2_1_m2 - 12.0000005 x_d1_2_1_m2 <= 0
 come_d1_1: + x_d1_0_1_m1 + x_d1_2_1_m1 + x_d1_2_1_m2 = 1
 leave_d1_1: + x_d1_1_0_m1 + x_d1_1_0_m2 + x_d1_1_0_m3 + x_d1_1_2_m1 + x_d1_1_2_m2 = 1
 arrive_d1_1: + t_d1_0_1_m1 + 5 x_d1_0_1_m1 + t_d1_2_1_m1 + 5 x_d1_2_1_m1 + 2 t_d1_2_1_m2
   - 5 x_d1_2_1_m2 - start_d1_1 = 0
 serve_d1_1: + t_d1_1_0_m1 + t_d1_1_0_m2 + t_d1_1_0_m3 + t_d1_1_2_m1 + t_d1_1_2_m2 - start_d1_1 = 1
 come_d1_2: + x_d1_0_2_m1 + x_d1_1_2_m1 + x_d1_1_2_m2 = 1
 leave_d1_2: + x_d1_2_0_m1 + x_d1_2_0_m2 + x_d1_2_0_m3 + x_d1_2_1_m1 + x_d1_2_1_m2 = 1
 arrive_d1_2: + t_d1_0_2_m1 + 6 x_d1_0_2_m1 + t_d1_1_2_m1 + 5 x_d1_1_2_m1 + 2 t_d1_1_2_m2
   - 5 x_d1_1_2_m2 - start_d1_2 = 0
 serve_d1_2: + t_d1_2_0_m1 + t_d1_2_0_m2 + t_d1_2_0_m3 + t_d1_2_1_m1 + t_d1_2_1_m2 - start_d1_2 = 1
 from_t_d2_1_0_m1: - t_d2_1_0_m1 + 6 x_d2_1_0_m1 <= 0
 until_t_d2_1_0_m1: + t_d2_1_0_m1 - 10 x_d2_1_0_m1 <= 0
 from_t_d2_1_0_m2: - t_d2_1_0_m2 + 10 x_d2_1_0_m2 <= 0
 until_t_d2_1_0_m2: + t_d2_1_0_m2 - 13.0000005 x_d2_1_0_m2 <= 0
 come_d2_1: + x_d2_0_1_m1 = 1
 leave_d2_1: + x_d2_1_0_m1 + x_d2_1_0_m2 = 1
 arrive_d2_1: + t_d2_0_1_m1 + 5 x_d2_0_1_m1 - start_d2_1 = 0
 serve_d2_1: + t_d2_1_0_m1 + t_d2_1_0_m2 - start_d2_1 = 1
 together_d1_1_2: + x_d1_1_2_m1 + x_d1_1_2_m2 + x_d1_2_1_m1 + x_d1_2_1_m2 - same_1_2 <= 0
 one_route_d1_1_2: + x_d1_0_1_m1 + x_d1_0_2_m1 + same_1_2 <= 2
 routes_d1: + x_d1_0_1_m1 + x_d1_0_2_m1 >= 1
 routes_d2: + x_d2_0_1_m1 >= 1
 after_first_start_d1_1: + start_d1_1 - first_1 >= 0
 spread_start_d1_1: + start_d1_1 - first_1 <= 2.000001
 after_first_start_d2_1: + start_d2_1 - first_1 >= 0
 spread_start_d2_1: + start_d2_1 - first_1 <= 2.000001
Bounds
 one = 1
 0 <= x_d1_0_1_m1 <= 1
 0 <= t_d1_0_1_m1 <= 0
 0 <= x_d1_0_2_m1 <= 1
 0 <= t_d1_0_2_m1 <= 0
 0 <= x_d1_1_0_m1 <= 1
 0 <= t_d1_1_0_m1 <= 10
 0 <= x_d1_1_0_m2 <= 1
 0 <= t_d1_1_0_m2 <= 15
 0 <= x_d1_1_0_m3 <= 1
 0 <= t_d1_1_0_m3 <= 20.000001
 0 <= x_d1_1_2_m1 <= 1
 0 <= t_d1_1_2_m1 <= 10
 0 <= x_d1_1_2_m2 <= 1
 0 <= t_d1_1_2_m2 <= 11.0000005
 0 <= x_d1_2_0_m1 <= 1
 0 <= t_d1_2_0_m1 <= 9
 0 <= x_d1_2_0_m2 <= 1
 0 <= t_d1_2_0_m2 <= 15
 0 <= x_d1_2_0_m3 <= 1
 0 <= t_d1_2_0_m3 <= 18.000001
 0 <= x_d1_2_1_m1 <= 1
 0 <= t_d1_2_1_m1 <= 10
 0 <= x_d1_2_1_m2 <= 1
 0 <= t_d1_2_1_m2 <= 12.0000005
 0 <= start_d1_1 <= 19.000001
 0 <= start_d1_2 <= 17.000001
 0 <= x_d2_0_1_m1 <= 1
 0 <= t_d2_0_1_m1 <= 0
 0 <= x_d2_1_0_m1 <= 1
 0 <= t_d2_1_0_m1 <= 10
 0 <= x_d2_1_0_m2 <= 1
 0 <= t_d2_1_0_m2 <= 13.0000005
 0 <= start_d2_1 <= 12.0000005
 0 <= same_1_2 <= 1
 0 <= first_1 <= 19.000001
Generals
 x_d1_0_1_m1 x_d1_0_2_m1 x_d1_1_0_m1 x_d1_1_0_m2 x_d1_1_0_m3 x_d1_1_2_m1 x_d1_1_2_m2 x_d1_2_0_m1
   x_d1_2_0_m2 x_d1_2_0_m3 x_d1_2_1_m1 x_d1_2_1_m2 x_d2_0_1_m1 x_d2_1_0_m1 x_d2_1_0_m2 same_1_2
End
