# annuity: a savings plan over 120 months in long hexadecimal floating point, with the classic
# conversions from and to binary.
B:	lr	12,15
	lr	11,1			# R11 = repeats, R10 = checksum
outer:	lr	2,10
	srl	2,22
	la	2,100(2)
	st	2,fixed+4-B(12)
	sdr	2,2
	ad	2,fixed-B(12)		# F2 = the monthly payment
	ldr	4,2
	dd	4,scale-B(12)
	ad	4,one-B(12)		# F4 = the monthly growth
	sdr	0,0
	la	6,120
month:	mdr	0,4
	adr	0,2
	cd	0,free-B(12)
	bh	waive-B(12)
	sd	0,fee-B(12)
waive:	std	0,balance-B(12)
	bct	6,month-B(12)
	aw	0,whole-B(12)
	std	0,result-B(12)
	mh	10,k31-B(12)
	al	10,result+4-B(12)
	x	10,balance+4-B(12)
	bct	11,outer-B(12)
	lr	15,10
	svc	3

	.balign	8
fixed:	.long	0x4e000000,0
whole:	.long	0x4e000000,0
one:	.long	0x41100000,0
fee:	.long	0x41280000,0		# 2.5
free:	.long	0x44271000,0		# 10,000
scale:	.long	0x45249f00,0		# 150,000
balance: .long	0,0
result:	.long	0,0
k31:	.short	31
