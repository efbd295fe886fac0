# index: keeps 2,048 entries of 32 bytes at 0x20000 in key order, and finds random keys by binary
# search. A reentrant subroutine with its work area in R13, flag bytes, halfwords and masks.
B:	lr	12,15
	lr	11,1			# R11 = repeats, R10 = checksum
	l	13,area-B(12)
	l	7,table-B(12)
	sr	2,2
build:	xc	0(32,7),0(7)
	cvd	2,160(13)
	unpk	0(10,7),162(6,13)
	oi	9(7),0xf0
	zap	16(6,7),160(8,13)
	la	7,32(7)
	la	2,3(2)
	ch	2,keys-B(12)
	bl	build-B(12)
	la	9,1
next:	m	8,mult-B(12)
	al	9,incr-B(12)
	lr	2,9
	srl	2,8
	srdl	2,32
	d	2,range-B(12)
	cvd	2,160(13)
	unpk	168(10,13),162(6,13)
	oi	177(13),0xf0
	la	1,168(13)
	l	15,a_find-B(12)
	balr	14,15
	b	returns-B(15,12)
returns: b	hit-B(12)
	b	miss-B(12)
hit:	lh	3,10(1)
	la	3,1(3)
	sth	3,10(1)
	xi	12(1),0x80
	tm	12(1),0x80
	bz	even-B(12)
	ap	16(6,1),165(3,13)
	mvn	24(4,1),174(13)
	b	tally-B(12)
even:	oc	28(4,1),18(1)
	nc	24(4,1),28(1)
tally:	icm	4,15,18(1)
	alr	10,4
	alr	10,3
	x	10,24(1)
	b	done-B(12)
miss:	mh	10,k31-B(12)
	alr	10,1
done:	bct	11,next-B(12)
	lr	15,10
	svc	3

find:	stm	14,12,12(13)		# R1 = the key; returns R1 = the entry, and R15 = 0 or 4
	lr	12,15
	sr	4,4
	la	5,2047
half:	la	6,0(4,5)
	srl	6,1
	lr	7,6
	sll	7,5
	a	7,table-find(12)
	clc	0(10,1),0(7)
	be	equal-find(12)
	bl	lower-find(12)
	la	4,1(6)
	b	test-find(12)
lower:	lr	5,6
	bctr	5,0
test:	cr	4,5
	bnh	half-find(12)
	la	15,4
	b	leave-find(12)
equal:	sr	15,15
leave:	lr	1,7
	lm	2,12,28(13)
	br	14

	.balign	4
table:	.long	0x20000
area:	.long	0x40000
a_find:	.long	find
mult:	.long	1664525
incr:	.long	1013904223
range:	.long	6144
keys:	.short	6144
k31:	.short	31
