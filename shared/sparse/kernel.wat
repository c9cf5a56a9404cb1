;; The two operations of plain-kernel.ts, on four rows at a time in SIMD registers.
;; Entry (i, j) of a block is double number rows[i] + columns[j] of the memory. A list of rows goes on past its end by
;; repeating its last item, so that a strip of four never reads outside the block. Parameters address bytes.
(module
  (import "workspace" "memory" (memory 1))

  ;; Copies four rows, times a factor, to a strip, in which the four entries of a column lie side by side.
  (func $pack (param $strip i32) (param $rows i32) (param $columns i32) (param $count i32) (param $factor v128)
    (local $r0 i32) (local $r1 i32) (local $r2 i32) (local $r3 i32) (local $column i32) (local $end i32)
    (local.set $r0 (i32.shl (i32.load (local.get $rows)) (i32.const 3)))
    (local.set $r1 (i32.shl (i32.load offset=4 (local.get $rows)) (i32.const 3)))
    (local.set $r2 (i32.shl (i32.load offset=8 (local.get $rows)) (i32.const 3)))
    (local.set $r3 (i32.shl (i32.load offset=12 (local.get $rows)) (i32.const 3)))
    (local.set $end (i32.add (local.get $columns) (i32.shl (local.get $count) (i32.const 2))))
    (loop $next
      (local.set $column (i32.shl (i32.load (local.get $columns)) (i32.const 3)))
      (v128.store (local.get $strip) (f64x2.mul (local.get $factor)
        (v128.load64_lane 1 (i32.add (local.get $r1) (local.get $column))
          (v128.load64_zero (i32.add (local.get $r0) (local.get $column))))))
      (v128.store offset=16 (local.get $strip) (f64x2.mul (local.get $factor)
        (v128.load64_lane 1 (i32.add (local.get $r3) (local.get $column))
          (v128.load64_zero (i32.add (local.get $r2) (local.get $column))))))
      (local.set $strip (i32.add (local.get $strip) (i32.const 32)))
      (br_if $next (i32.lt_u (local.tee $columns (i32.add (local.get $columns) (i32.const 4))) (local.get $end)))))

  ;; The product of two strips of `length` bytes: sixteen sums, stored row by row.
  (func $tile (param $tile i32) (param $a i32) (param $b i32) (param $length i32)
    (local $end i32) (local $own v128) (local $left v128) (local $right v128)
    (local $l0 v128) (local $r0 v128) (local $l1 v128) (local $r1 v128)
    (local $l2 v128) (local $r2 v128) (local $l3 v128) (local $r3 v128)
    (local.set $end (i32.add (local.get $a) (local.get $length)))
    (loop $terms
      (local.set $left (v128.load (local.get $b)))
      (local.set $right (v128.load offset=16 (local.get $b)))
      (local.set $own (v128.load64_splat (local.get $a)))
      (local.set $l0 (f64x2.add (local.get $l0) (f64x2.mul (local.get $own) (local.get $left))))
      (local.set $r0 (f64x2.add (local.get $r0) (f64x2.mul (local.get $own) (local.get $right))))
      (local.set $own (v128.load64_splat offset=8 (local.get $a)))
      (local.set $l1 (f64x2.add (local.get $l1) (f64x2.mul (local.get $own) (local.get $left))))
      (local.set $r1 (f64x2.add (local.get $r1) (f64x2.mul (local.get $own) (local.get $right))))
      (local.set $own (v128.load64_splat offset=16 (local.get $a)))
      (local.set $l2 (f64x2.add (local.get $l2) (f64x2.mul (local.get $own) (local.get $left))))
      (local.set $r2 (f64x2.add (local.get $r2) (f64x2.mul (local.get $own) (local.get $right))))
      (local.set $own (v128.load64_splat offset=24 (local.get $a)))
      (local.set $l3 (f64x2.add (local.get $l3) (f64x2.mul (local.get $own) (local.get $left))))
      (local.set $r3 (f64x2.add (local.get $r3) (f64x2.mul (local.get $own) (local.get $right))))
      (local.set $b (i32.add (local.get $b) (i32.const 32)))
      (br_if $terms (i32.lt_u (local.tee $a (i32.add (local.get $a) (i32.const 32))) (local.get $end))))
    (v128.store (local.get $tile) (local.get $l0))
    (v128.store offset=16 (local.get $tile) (local.get $r0))
    (v128.store offset=32 (local.get $tile) (local.get $l1))
    (v128.store offset=48 (local.get $tile) (local.get $r1))
    (v128.store offset=64 (local.get $tile) (local.get $l2))
    (v128.store offset=80 (local.get $tile) (local.get $r2))
    (v128.store offset=96 (local.get $tile) (local.get $l3))
    (v128.store offset=112 (local.get $tile) (local.get $r3)))

  ;; Adds a line of tiles to `height` rows of a block, four at most. The block's columns ascend.
  (func $add (param $tiles i32) (param $rows i32) (param $height i32) (param $columns i32) (param $count i32)
    (local $row i32) (local $tile i32) (local $column i32) (local $left i32) (local $to i32)
    (loop $down
      (local.set $row (i32.load (local.get $rows)))
      (local.set $tile (local.get $tiles))
      (local.set $column (local.get $columns))
      (local.set $left (local.get $count))
      (loop $across
        (block $added
          (if (i32.ge_s (local.get $left) (i32.const 4)) (then
            ;; Four columns that lie side by side go at once.
            (if (i32.eq (i32.sub (i32.load offset=12 (local.get $column)) (i32.load (local.get $column))) (i32.const 3))
              (then
                (local.set $to (call $entry (local.get $row) (local.get $column)))
                (v128.store (local.get $to) (f64x2.add (v128.load (local.get $to)) (v128.load (local.get $tile))))
                (v128.store offset=16 (local.get $to)
                  (f64x2.add (v128.load offset=16 (local.get $to)) (v128.load offset=16 (local.get $tile))))
                (br $added)))))
          (local.set $to (call $entry (local.get $row) (local.get $column)))
          (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64.load (local.get $tile))))
          (br_if $added (i32.eq (local.get $left) (i32.const 1)))
          (local.set $to (call $entry (local.get $row) (i32.add (local.get $column) (i32.const 4))))
          (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64.load offset=8 (local.get $tile))))
          (br_if $added (i32.eq (local.get $left) (i32.const 2)))
          (local.set $to (call $entry (local.get $row) (i32.add (local.get $column) (i32.const 8))))
          (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64.load offset=16 (local.get $tile))))
          (br_if $added (i32.eq (local.get $left) (i32.const 3)))
          (local.set $to (call $entry (local.get $row) (i32.add (local.get $column) (i32.const 12))))
          (f64.store (local.get $to) (f64.add (f64.load (local.get $to)) (f64.load offset=24 (local.get $tile)))))
        (local.set $tile (i32.add (local.get $tile) (i32.const 128)))
        (local.set $column (i32.add (local.get $column) (i32.const 16)))
        (br_if $across (i32.gt_s (local.tee $left (i32.sub (local.get $left) (i32.const 4))) (i32.const 0))))
      (local.set $rows (i32.add (local.get $rows) (i32.const 4)))
      (local.set $tiles (i32.add (local.get $tiles) (i32.const 32)))
      (br_if $down (local.tee $height (i32.sub (local.get $height) (i32.const 1))))))

  ;; The address of an entry, from its row and from where its column is listed.
  (func $entry (param $row i32) (param $column i32) (result i32)
    (i32.shl (i32.add (local.get $row) (i32.load (local.get $column))) (i32.const 3)))

  (func $least (param $one i32) (param $other i32) (result i32)
    (select (local.get $one) (local.get $other) (i32.lt_u (local.get $one) (local.get $other))))

  ;; C += factor·A·Bᵀ, for A of m rows and B of n, both `depth` long. No size is zero. Of row i, the columns from
  ;; i + `reach` on may be left out. The scratch holds a strip of A, a line of tiles and all the strips of B.
  (func (export "addProduct")
    (param $cRows i32) (param $cColumns i32) (param $aRows i32) (param $aColumns i32)
    (param $bRows i32) (param $bColumns i32) (param $m i32) (param $n i32) (param $depth i32)
    (param $reach i32) (param $factor f64) (param $scratch i32)
    (local $length i32) (local $tiles i32) (local $strips i32) (local $i i32) (local $j i32) (local $count i32)
    (local.set $length (i32.shl (local.get $depth) (i32.const 5)))
    (local.set $tiles (i32.add (local.get $scratch) (local.get $length)))
    (local.set $strips (i32.add (local.get $tiles) (i32.shl (i32.add (local.get $n) (i32.const 3)) (i32.const 5))))
    (loop $packing
      (call $pack
        (i32.add (local.get $strips) (i32.mul (i32.shr_u (local.get $j) (i32.const 2)) (local.get $length)))
        (i32.add (local.get $bRows) (i32.shl (local.get $j) (i32.const 2))) (local.get $bColumns) (local.get $depth)
        (f64x2.splat (local.get $factor)))
      (br_if $packing (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 4))) (local.get $n))))
    (loop $down
      (call $pack (local.get $scratch)
        (i32.add (local.get $aRows) (i32.shl (local.get $i) (i32.const 2))) (local.get $aColumns) (local.get $depth)
        (v128.const f64x2 1 1))
      (local.set $count (call $least (local.get $n) (i32.add (local.get $i) (i32.add (local.get $reach) (i32.const 3)))))
      (local.set $j (i32.const 0))
      (loop $across
        (call $tile (i32.add (local.get $tiles) (i32.shl (local.get $j) (i32.const 5))) (local.get $scratch)
          (i32.add (local.get $strips) (i32.mul (i32.shr_u (local.get $j) (i32.const 2)) (local.get $length)))
          (local.get $length))
        (br_if $across (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 4))) (local.get $count))))
      (call $add (local.get $tiles) (i32.add (local.get $cRows) (i32.shl (local.get $i) (i32.const 2)))
        (call $least (i32.const 4) (i32.sub (local.get $m) (local.get $i))) (local.get $cColumns) (local.get $count))
      (br_if $down (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 4))) (local.get $m)))))

  ;; X becomes X·T⁻ᵀ. X has m rows; T is a lower triangle of `width` rows, stored row by row. No size is zero.
  (func (export "substitute")
    (param $rows i32) (param $columns i32) (param $m i32) (param $triangle i32) (param $width i32) (param $strip i32)
    (local $end i32) (local $j i32) (local $column i32) (local $own i32) (local $earlier i32) (local $t i32)
    (local $upper v128) (local $lower v128) (local $above v128)
    (local.set $end (i32.add (local.get $rows) (i32.shl (local.get $m) (i32.const 2))))
    (loop $down
      (call $pack (local.get $strip) (local.get $rows) (local.get $columns) (local.get $width) (v128.const f64x2 1 1))
      (local.set $j (i32.const 0))
      (loop $across
        (local.set $own (i32.add (local.get $strip) (i32.shl (local.get $j) (i32.const 5))))
        (local.set $upper (v128.load (local.get $own)))
        (local.set $lower (v128.load offset=16 (local.get $own)))
        (local.set $earlier (local.get $strip))
        (local.set $t (i32.add (local.get $triangle) (i32.shl (i32.mul (local.get $j) (local.get $width)) (i32.const 3))))
        (if (local.get $j) (then (loop $terms
          (local.set $above (v128.load64_splat (local.get $t)))
          (local.set $upper (f64x2.sub (local.get $upper)
            (f64x2.mul (local.get $above) (v128.load (local.get $earlier)))))
          (local.set $lower (f64x2.sub (local.get $lower)
            (f64x2.mul (local.get $above) (v128.load offset=16 (local.get $earlier)))))
          (local.set $t (i32.add (local.get $t) (i32.const 8)))
          (br_if $terms (i32.lt_u (local.tee $earlier (i32.add (local.get $earlier) (i32.const 32))) (local.get $own))))))
        (local.set $above (v128.load64_splat (local.get $t)))
        (v128.store (local.get $own) (local.tee $upper (f64x2.div (local.get $upper) (local.get $above))))
        (v128.store offset=16 (local.get $own) (local.tee $lower (f64x2.div (local.get $lower) (local.get $above))))
        ;; A repeated row is stored again, with the same value.
        (local.set $column (i32.add (local.get $columns) (i32.shl (local.get $j) (i32.const 2))))
        (v128.store64_lane 0 (call $entry (i32.load (local.get $rows)) (local.get $column)) (local.get $upper))
        (v128.store64_lane 1 (call $entry (i32.load offset=4 (local.get $rows)) (local.get $column)) (local.get $upper))
        (v128.store64_lane 0 (call $entry (i32.load offset=8 (local.get $rows)) (local.get $column)) (local.get $lower))
        (v128.store64_lane 1 (call $entry (i32.load offset=12 (local.get $rows)) (local.get $column)) (local.get $lower))
        (br_if $across (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 1))) (local.get $width))))
      (br_if $down (i32.lt_u (local.tee $rows (i32.add (local.get $rows) (i32.const 16))) (local.get $end))))))
