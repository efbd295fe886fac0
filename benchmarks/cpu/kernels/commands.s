# commands: takes a line of KEYWORD=number items apart. TRT, EX of MVC, CLC and PACK, a branch
# table, ICM and CLM, and MVCL and CLCL on a screen buffer at 0x20000.
B:	lr	12,15
	lr	11,1			# R11 = repeats, R10 = checksum
	mvi	stops+'='-B(12),4
	mvi	stops+','-B(12),8
	mvi	stops+' '-B(12),12
outer:	la	2,input-B(12)		# copy the line, padded with blanks
	la	3,80
	la	4,text-B(12)
	la	5,textend-text
	icm	5,8,blank-B(12)
	mvcl	2,4
	lr	2,10
	srl	2,12
	stc	2,input+7-B(12)		# vary one digit
	ni	input+7-B(12),0x07
	oi	input+7-B(12),0x30
	la	7,input-B(12)
scan:	sr	2,2
	trt	0(16,7),stops-B(12)
	lr	6,1
	sr	6,7
	bctr	6,0			# R6 = the length less one
	b	cases-4-B(2,12)
cases:	b	keyword-B(12)
	b	number-B(12)
	b	number-B(12)
keyword: mvc	word-B(8,12),blank-B(12)
	ex	6,copy-B(12)
	la	8,names-B(12)
look:	ex	6,match-B(12)
	be	found-B(12)
	icm	8,7,9(8)
	bnz	look-B(12)
	la	8,names-B(12)
found:	la	7,1(1)
	b	scan-B(12)
number:	ex	6,digits-B(12)
	oi	dword+7-B(12),0x0f
	cvb	3,dword-B(12)
	clm	3,3,limit-B(12)
	bnh	keep-B(12)
	srl	3,1
keep:	sr	4,4
	ic	4,8(8)
	a	3,values-B(4,12)
	st	3,values-B(4,12)
	stcm	3,7,word+4-B(12)
	mh	10,k31-B(12)
	al	10,word+4-B(12)
	la	7,1(1)
	cli	0(1),' '
	bne	scan-B(12)

	lm	2,5,screen-B(12)	# build the screen, and compare it with the last one
	mvcl	2,4
	l	2,screen-B(12)
	st	10,1000(2)
	lm	2,3,screen-B(12)
	l	4,shown-B(12)
	lr	5,3
	clcl	2,4
	be	same-B(12)
	alr	10,3
	mvcl	4,2
same:	bct	11,outer-B(12)
	lr	15,10
	svc	3

copy:	mvc	word-B(1,12),0(7)
match:	clc	word-B(1,12),0(8)
digits:	pack	dword-B(8,12),0(1,7)

	.macro	name text,slot,next
	.ascii	"\text"
	.long	(\slot<<24)+\next
	.endm
	.balign	8
dword:	.fill	8,1,0
word:	.fill	8,1,0
values:	.fill	6,4,0
screen:	.long	0x20000,1920,input,0x20000000+80
shown:	.long	0x21000
names:	name	"ACCOUNT ",0,1f
1:	name	"AMOUNT  ",4,1f
1:	name	"BRANCH  ",8,1f
1:	name	"DATE    ",12,1f
1:	name	"LIMIT   ",16,1f
1:	name	"TELLER  ",20,0
k31:	.short	31
limit:	.short	30000
blank:	.ascii	"        "
text:	.ascii	"AMOUNT=12500,ACCOUNT=100042,DATE=19991231,TEL=7,BRANCH=310,LIM=5000"
textend:
input:	.fill	96,1,0
stops:	.fill	256,1,0
