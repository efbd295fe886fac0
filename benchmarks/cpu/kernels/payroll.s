# payroll: a batch report in AMODE 24. BAL subroutines, a table search, packed arithmetic, EDMK,
# page breaks and other rare paths, and a first-time switch that the program sets in its own code.
B:	la	2,low-B(15)
	bsm	0,2
low:	balr	12,0
U:	lr	11,1			# R11 = repeats, R10 = checksum
next:	bc	0,again-U(12)
	oi	next+1-U(12),0xf0
	zap	lines-U(2,12),zero-U(1,12)
	zap	pages-U(4,12),zero-U(1,12)
	zap	total-U(8,12),zero-U(1,12)
again:	bal	9,read-U(12)
	bal	9,rate-U(12)
	pack	hours-U(3,12),rec+4-U(2,12)
	zap	gross-U(6,12),hours-U(3,12)
	cp	hours-U(3,12),forty-U(2,12)
	bnh	flat-U(12)
	zap	work-U(8,12),hours-U(3,12)	# half as much again for overtime
	sp	work-U(8,12),forty-U(2,12)
	dp	work-U(8,12),two-U(1,12)
	ap	gross-U(6,12),work-U(7,12)
flat:	mp	gross-U(6,12),2(3,7)
	tm	rec+8-U(12),0x3f
	bno	plain-U(12)
	ap	gross-U(6,12),bonus-U(3,12)
plain:	zap	work-U(8,12),gross-U(6,12)
	mp	work-U(8,12),tax-U(2,12)
	srp	work-U(8,12),64-3,5
	sp	gross-U(6,12),work-U(8,12)
	ap	total-U(8,12),gross-U(6,12)
	mvi	line-U(12),0x40
	mvc	line+1-U(132,12),line-U(12)
	mvc	line+1-U(4,12),rec-U(12)
	mvc	line+10-U(8,12),5(7)
	unpk	line+20-U(5,12),hours-U(3,12)
	oi	line+24-U(12),0xf0
	mvc	line+30-U(14,12),money-U(12)
	la	1,line+40-U(12)
	edmk	line+30-U(14,12),gross-U(12)
	bctr	1,0
	mvi	0(1),0x5b
	bal	9,print-U(12)
	bct	11,next-U(12)
	al	10,total+4-U(12)
	lr	15,10
	svc	3

read:	l	3,seed-U(12)		# makes up a record
	m	2,mult-U(12)
	la	3,1(3)
	st	3,seed-U(12)
	srl	3,4
	stc	3,rec+8-U(12)
	cvd	3,work-U(12)
	unpk	rec-U(8,12),work+3-U(5,12)
	oi	rec+7-U(12),0xf0
	br	9

rate:	la	7,grades-U(12)		# R7 = the entry for the record's grade
seek:	clc	0(2,7),rec+6-U(12)
	bnlr	9
	la	7,13(7)
	b	seek-U(12)

print:	ap	lines-U(2,12),one-U(1,12)
	cp	lines-U(2,12),page-U(2,12)
	bl	put-U(12)
	ap	pages-U(4,12),one-U(1,12)
	zap	lines-U(2,12),zero-U(1,12)
	mvc	line+100-U(14,12),money-U(12)
	ed	line+100-U(14,12),total+2-U(12)
	al	10,line+108-U(12)
put:	mh	10,k31-U(12)
	al	10,line+20-U(12)
	x	10,line+34-U(12)
	al	10,line+40-U(12)
	br	9

	.balign	8
work:	.fill	8,1,0
total:	.fill	8,1,0
seed:	.long	1
mult:	.long	1664525
k31:	.short	31
rec:	.fill	10,1,0
gross:	.fill	6,1,0
hours:	.fill	3,1,0
lines:	.fill	2,1,0
pages:	.fill	4,1,0
zero:	.byte	0x0c
one:	.byte	0x1c
two:	.byte	0x2c
forty:	.byte	0x04,0x0c
page:	.byte	0x05,0x5c
tax:	.byte	0x21,0x5c
bonus:	.byte	0x25,0x00,0x0c
money:	.byte	0x40,0x20,0x20,0x20,0x20,0x20,0x20,0x6b,0x20,0x21,0x20,0x4b,0x20,0x20
grades:	.irp	n,0,1,2,3,4,5,6,7,8,9
	.byte	0xf0+\n,0xf9,0x01,0x20+\n,0x5c
	.fill	8,1,0xc1+\n
	.endr
line:	.fill	133,1,0
